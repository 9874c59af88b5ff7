/**
 */
package org.pulsearray.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Polyline</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Wires through vertices given in (u, v, n). With the normal along +z these are (x, y, z).
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.pulsearray.model.Polyline#isClosed <em>Closed</em>}</li>
 *   <li>{@link org.pulsearray.model.Polyline#getFeed <em>Feed</em>}</li>
 *   <li>{@link org.pulsearray.model.Polyline#getVertices <em>Vertices</em>}</li>
 * </ul>
 *
 * @see org.pulsearray.model.ModelPackage#getPolyline()
 * @generated
 */
public interface Polyline extends FramedElement {
	/**
	 * Returns the value of the '<em><b>Closed</b></em>' attribute.
	 * The default value is <code>"false"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Adds a wire from the last vertex to the first.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Closed</em>' attribute.
	 * @see #setClosed(boolean)
	 * @see org.pulsearray.model.ModelPackage#getPolyline_Closed()
	 * @generated
	 */
	boolean isClosed();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Polyline#isClosed <em>Closed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Closed</em>' attribute.
	 * @see #isClosed()
	 * @generated
	 */
	void setClosed(boolean value);

	/**
	 * Returns the value of the '<em><b>Feed</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The wire, counted from 1, at whose middle full-wave solvers put the port.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Feed</em>' attribute.
	 * @see #setFeed(int)
	 * @see org.pulsearray.model.ModelPackage#getPolyline_Feed()
	 * @generated
	 */
	int getFeed();

	/**
	 * Sets the value of the '{@link org.pulsearray.model.Polyline#getFeed <em>Feed</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Feed</em>' attribute.
	 * @see #getFeed()
	 * @generated
	 */
	void setFeed(int value);

	/**
	 * Returns the value of the '<em><b>Vertices</b></em>' containment reference list.
	 * The list contents are of type {@link org.pulsearray.model.Vertex}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Vertices</em>' containment reference list.
	 * @see org.pulsearray.model.ModelPackage#getPolyline_Vertices()
	 * @generated
	 */
	EList<Vertex> getVertices();

} // Polyline
