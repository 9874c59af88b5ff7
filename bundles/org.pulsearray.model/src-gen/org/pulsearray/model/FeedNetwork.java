/**
 */
package org.pulsearray.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Feed Network</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A two-port in every channel, such as a cable, a filter or an amplifier. Its S21 multiplies the current.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.FeedNetwork#getTable <em>Table</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getFeedNetwork()
 * @generated
 */
public interface FeedNetwork extends Part {
	/**
	 * Returns the value of the '<em><b>Table</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Table</em>' reference.
	 * @see #setTable(NetworkTable)
	 * @see org.pulsearray.model.ModelPackage#getFeedNetwork_Table()
	 * @generated
	 */
	NetworkTable getTable();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.FeedNetwork#getTable <em>Table</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Table</em>' reference.
	 * @see #getTable()
	 * @generated
	 */
	void setTable(NetworkTable value);

} // FeedNetwork
