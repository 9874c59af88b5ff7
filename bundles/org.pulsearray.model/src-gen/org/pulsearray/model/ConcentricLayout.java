/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Concentric Layout</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Concentric rings. Sites are "ring,place", and "0,1" for the centre.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.ConcentricLayout#isCentreElement <em>Centre Element</em>}</li>
 *   <li>{@link org.pulsearray.model.ConcentricLayout#isFaceOutward <em>Face Outward</em>}</li>
 *   <li>{@link org.pulsearray.model.ConcentricLayout#getRings <em>Rings</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getConcentricLayout()
 * @generated
 */
public interface ConcentricLayout extends PlanarLayout {
	/**
	 * Returns the value of the '<em><b>Centre Element</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Centre Element</em>' attribute.
	 * @see #setCentreElement(boolean)
	 * @see org.pulsearray.model.ModelPackage#getConcentricLayout_CentreElement()
	 * @generated
	 */
	boolean isCentreElement();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ConcentricLayout#isCentreElement <em>Centre Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Centre Element</em>' attribute.
	 * @see #isCentreElement()
	 * @generated
	 */
	void setCentreElement(boolean value);

	/**
	 * Returns the value of the '<em><b>Face Outward</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Points each normal away from the centre, with u along the normal of the layout. A dipole is turned through its azimuth instead.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Face Outward</em>' attribute.
	 * @see #setFaceOutward(boolean)
	 * @see org.pulsearray.model.ModelPackage#getConcentricLayout_FaceOutward()
	 * @generated
	 */
	boolean isFaceOutward();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.ConcentricLayout#isFaceOutward <em>Face Outward</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Face Outward</em>' attribute.
	 * @see #isFaceOutward()
	 * @generated
	 */
	void setFaceOutward(boolean value);

	/**
	 * Returns the value of the '<em><b>Rings</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.Ring}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rings</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getConcentricLayout_Rings()
	 * @generated
	 */
	EList<Ring> getRings();

} // ConcentricLayout
