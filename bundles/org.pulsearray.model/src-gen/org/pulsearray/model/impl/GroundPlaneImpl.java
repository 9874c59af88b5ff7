/**
 */
package org.pulsearray.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.pulsearray.model.GroundPlane;
import org.pulsearray.model.ModelPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Ground Plane</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class GroundPlaneImpl extends PartImpl implements GroundPlane {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected GroundPlaneImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.GROUND_PLANE;
	}

} //GroundPlaneImpl
